"""Keep the order of the keys in a rule's definition, which JSON tools do not: the order of a table's rows matters.

The order is one text. For each mapping of two or more keys, outer ones first, it gives the rank of each key among the
mapping's keys sorted by code point. So {"when": ..., "formula": ...} is "2 1", and commas part the mappings.
"""

from functools import lru_cache
from typing import Any


def order_of(definition: Any) -> str:
    """Describe the order of all the keys in a definition."""
    orders = []

    def add(node: Any) -> None:
        if isinstance(node, dict) and len(node) > 1:
            orders.append(_ranks(tuple(node)))
        for child in node.values() if isinstance(node, dict) else node if isinstance(node, list) else ():
            if type(child) is not str:
                add(child)

    add(definition)
    return ",".join(orders)


@lru_cache(maxsize=4096)
def _ranks(keys: tuple[str, ...]) -> str:
    ranks = {key: str(rank) for rank, key in enumerate(sorted(keys), 1)}
    return " ".join(map(ranks.__getitem__, keys))


def in_order(definition: Any, order: str) -> Any:
    """Put the keys back in order. A mapping that the order does not fit is sorted, so the rule fails its hash."""
    orders = iter(order.split(","))

    def restore(node: Any) -> Any:
        if isinstance(node, list):
            return [restore(child) for child in node]
        if not isinstance(node, dict):
            return node
        keys = {str(rank): key for rank, key in enumerate(sorted(node), 1)}
        ranks = next(orders, "").split() if len(node) > 1 else []
        return {keys[rank]: restore(node[keys[rank]]) for rank in (ranks if sorted(ranks) == sorted(keys) else keys)}

    return restore(definition)
