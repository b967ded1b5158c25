"""Adjectives for places, and the places whose names take "the"."""

_ADJECTIVES = """Afghanistan:Afghan Africa:African Albania:Albanian Algeria:Algerian America:American
    Argentina:Argentine Armenia:Armenian Asia:Asian Australia:Australian Austria:Austrian
    Bangladesh:Bangladeshi Belarus:Belarusian Belgium:Belgian Bolivia:Bolivian Bosnia:Bosnian
    Brazil:Brazilian Britain:British Bulgaria:Bulgarian Burma:Burmese Cambodia:Cambodian Canada:Canadian
    Chile:Chilean China:Chinese Colombia:Colombian Croatia:Croatian Cuba:Cuban Cyprus:Cypriot
    Czech_Republic:Czech Denmark:Danish Egypt:Egyptian England:English Estonia:Estonian Ethiopia:Ethiopian
    Europe:European Finland:Finnish France:French Germany:German Ghana:Ghanaian Great_Britain:British
    Greece:Greek Haiti:Haitian Hungary:Hungarian Iceland:Icelandic India:Indian Indonesia:Indonesian
    Iran:Iranian Iraq:Iraqi Ireland:Irish Israel:Israeli Italy:Italian Jamaica:Jamaican Japan:Japanese
    Jordan:Jordanian Kazakhstan:Kazakh Kenya:Kenyan Korea:Korean Kuwait:Kuwaiti Latin_America:Latin_American
    Latvia:Latvian Lebanon:Lebanese Libya:Libyan Lithuania:Lithuanian Malaysia:Malaysian Mexico:Mexican
    Mongolia:Mongolian Morocco:Moroccan Nepal:Nepalese Netherlands:Dutch Nigeria:Nigerian
    North_America:North_American North_Korea:North_Korean Norway:Norwegian Pakistan:Pakistani
    Palestine:Palestinian Peru:Peruvian Philippines:Philippine Poland:Polish Portugal:Portuguese
    Romania:Romanian Russia:Russian Saudi_Arabia:Saudi Scotland:Scottish Serbia:Serbian Slovakia:Slovak
    Slovenia:Slovenian Somalia:Somali South_Africa:South_African South_America:South_American
    South_Korea:South_Korean Soviet_Union:Soviet Spain:Spanish Sudan:Sudanese Sweden:Swedish
    Switzerland:Swiss Syria:Syrian Taiwan:Taiwanese Thailand:Thai Tibet:Tibetan Tunisia:Tunisian
    Turkey:Turkish Uganda:Ugandan Ukraine:Ukrainian Venezuela:Venezuelan Vietnam:Vietnamese Wales:Welsh
    West:Western Yemen:Yemeni"""
PLACE_ADJECTIVES = dict(pair.replace("_", " ").split(":") for pair in _ADJECTIVES.split())
