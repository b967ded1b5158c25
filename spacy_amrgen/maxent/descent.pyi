import numpy as np

def number_features(ids: np.ndarray, least_count: int) -> tuple[np.ndarray, np.ndarray]: ...

class Descent:
    def __init__(
        self,
        columns: np.ndarray,
        ends: np.ndarray,
        features: int,
        labels: int,
        rate: float,
        l1: float,
        l2: float,
    ) -> None: ...
    @property
    def weights(self) -> np.ndarray: ...
    def compare(self, order: np.ndarray, importance: np.ndarray) -> None: ...
    def classify(
        self,
        order: np.ndarray,
        importance: np.ndarray,
        gold: np.ndarray,
        choice: np.ndarray,
        allowed: np.ndarray,
    ) -> None: ...
