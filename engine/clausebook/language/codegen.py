"""Convert formulas to sympy expressions, and generate code from them."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache, lru_cache
from typing import Any

import sympy
from sympy.printing.printer import Printer

from clausebook.language import tree
from clausebook.language.functions import MathFunction
from clausebook.language.scalar_math import RELATIONS
from clausebook.language.tree import Node

_MINUS_ONE = sympy.S.NegativeOne
_OPERATORS = {"+": sympy.Add, "*": sympy.Mul, "^": sympy.Pow}


def _symbolic_call(function: MathFunction, operands: list[Any]) -> Any:
    assert function.symbolic
    return function.symbolic(sympy, *operands)


def _opaque_call(function: MathFunction, operands: list[Any]) -> Any:
    """Call a function that sympy knows only by name, and so cannot rewrite.

    Its own Min and Max sort and compare their operands, which is slow and can fail on sqrt(-1).
    """
    return _undefined_function(function.name)(*operands, evaluate=False)


@cache
def _undefined_function(name: str) -> Any:
    return sympy.Function(name)


def to_sympy(
    node: Node, leaf: Callable[[Node], Any], call: Callable[[MathFunction, list[Any]], Any] = _symbolic_call
) -> Any:
    """Convert the arithmetic of a node. `leaf` gives the symbol or value of each part that is not arithmetic.

    Nothing is simplified: x / x must still fail at zero, and sums must round in the author's order.
    Without `call`, the functions in the node must be smooth.
    """
    if isinstance(node, tree.Number):
        return sympy.Float(node.value)
    if isinstance(node, tree.Name) and node.fixed:
        return _divided(leaf(tree.Name(node.name)), sympy.Float(node.fixed.factor))
    if not isinstance(node, tree.Negate | tree.Binary | tree.Function):
        return leaf(node)
    operands = [to_sympy(operand, leaf, call) for operand in node.operands]
    match node:
        case tree.Negate():
            return sympy.Mul(_MINUS_ONE, *operands, evaluate=False)
        case tree.Binary(operator="-"):
            return sympy.Add(operands[0], sympy.Mul(_MINUS_ONE, operands[1], evaluate=False), evaluate=False)
        case tree.Binary(operator="/"):
            return _divided(*operands)
        case tree.Binary():
            return _OPERATORS[node.operator](*operands, evaluate=False)
    return call(node.definition, operands)


def _divided(top: Any, bottom: Any) -> Any:
    return sympy.Mul(top, sympy.Pow(bottom, _MINUS_ONE, evaluate=False), evaluate=False)


class _KernelPrinter(Printer):  # type: ignore[misc]
    """Prints Python source that runs unchanged on floats and on arrays, given the functions for each."""

    printmethod = "_kernel_source"

    def _print_Symbol(self, symbol: Any) -> str:
        return str(symbol.name)

    def _print_Float(self, number: Any) -> str:
        return repr(float(number))

    def _print_Add(self, total: Any) -> str:
        a, b = total.args
        if b.is_Mul and b.args[0] is _MINUS_ONE:
            return f"({self._print(a)} - {self._print(b.args[1])})"
        return f"({self._print(a)} + {self._print(b)})"

    def _print_Mul(self, product: Any) -> str:
        a, b = product.args
        if a is _MINUS_ONE:
            return f"(-{self._print(b)})"
        if b.is_Pow and b.exp is _MINUS_ONE:
            return f"({self._print(a)} / {self._print(b.base)})"
        return f"({self._print(a)} * {self._print(b)})"

    def _print_Pow(self, power: Any) -> str:
        if power.exp.is_Float and float(power.exp) == 2:
            return f"square({self._print(power.base)})"
        return f"power({self._print(power.base)}, {self._print(power.exp)})"

    def _print_AppliedUndef(self, call: Any) -> str:
        return _in_pairs(call.name, list(map(self._print, call.args)))


def _in_pairs(function: str, operands: list[str]) -> str:
    """Call a function on two operands at a time, as numpy needs, in a tree that stays within Python's nesting."""
    if len(operands) <= 2:
        return f"{function}({', '.join(operands)})"
    half = (len(operands) + 1) // 2
    parts = (part[0] if len(part) == 1 else _in_pairs(function, part) for part in (operands[:half], operands[half:]))
    return f"{function}({', '.join(parts)})"


def runnable(node: Node, scale: float = 1.0) -> Node:
    """Replace each stretch of arithmetic in a tree by generated code. `scale` multiplies the result.

    Evaluators keep values by the identity of a node, so all but names and constants are new objects.
    """
    if scale != 1:
        node = tree.Binary("*", (node, tree.Number("", scale)))
    if isinstance(node, tree.IsGiven):
        return replace(node)
    arithmetic = isinstance(node, tree.Negate | tree.Binary | tree.Function | tree.Compare)
    if not arithmetic and not (isinstance(node, tree.Name) and node.fixed):
        return tree.mapped(node, runnable)
    source, operands = _generated(node)
    return tree.Kernel(source, tuple(map(runnable, operands)), isinstance(node, tree.Compare), _against(node))


@lru_cache(maxsize=10_000)
def _generated(node: Node) -> tuple[str, tuple[Node, ...]]:
    """Write the source of a stretch of arithmetic, and list the parts that it takes as operands."""
    symbols: dict[Node, Any] = {}

    def symbol(operand: Node) -> Any:
        return symbols.setdefault(operand, sympy.Symbol(f"x{len(symbols)}", real=True))

    def source(operand: Node) -> str:
        return str(_KernelPrinter().doprint(to_sympy(operand, symbol, _opaque_call)))

    if isinstance(node, tree.Compare):
        sides = [source(operand) for operand in node.operands]
        links = zip(node.operators, sides, sides[1:], strict=False)
        body = " & ".join(f"{RELATIONS[sign]}({a}, {b})" for sign, a, b in links)
    else:
        body = source(node)
    parameters = ", ".join(map(str, symbols.values()))
    return f"lambda {parameters}: {body}", tuple(symbols)


def _against(node: Node) -> tuple[str, float] | None:
    match node:
        case tree.Compare((sign,), (tree.Name(fixed=None), tree.Number(value=number))):
            return sign, number
    return None
