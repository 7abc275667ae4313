"""Copies standard library modules into a folder, and prints their public API as the `ast` module sees it.

Usage: python-api.py FOLDER COUNT. Which names count is the rule of docs/scanning.md, written a second time.
"""

import ast
import json
import re
import shutil
import sys
import sysconfig
from pathlib import Path

FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)
DEFINITIONS = (*FUNCTIONS, ast.ClassDef)


def statements(body):
    for node in body:
        if isinstance(node, ast.If) and ast.unparse(node.test) == "__name__ == '__main__'":
            continue
        if isinstance(node, (ast.If, ast.Try, ast.With, ast.ExceptHandler)):
            for field in ("body", "handlers", "orelse", "finalbody"):
                yield from statements(getattr(node, field, []))
        else:
            yield node


def bindings(body):
    found = {}
    for node in statements(body):
        if isinstance(node, DEFINITIONS):
            if not isinstance(found.get(node.name), DEFINITIONS):
                found[node.name] = node
        elif isinstance(node, (ast.Assign, ast.AnnAssign, ast.Delete)):
            for target in getattr(node, "targets", None) or [node.target]:
                for name in getattr(target, "elts", [target]):
                    if isinstance(name, ast.Name) and isinstance(node, ast.Delete):
                        found.pop(name.id, None)
                    elif isinstance(name, ast.Name):
                        found.setdefault(name.id, node)
    return found


def listed(tree):
    """The strings that are put in `__all__`, or None where there is no such list or it is computed."""
    parts = [part for node in statements(tree.body) if isinstance(node, (ast.Assign, ast.AugAssign, ast.Expr))
             and ast.unparse(node).startswith("__all__") for part in ast.walk(node)]
    if not parts or any(isinstance(part, ast.comprehension) for part in parts):
        return None
    return {part.value for part in parts if isinstance(part, ast.Constant)}


def is_public_member(name, node):
    if re.fullmatch(r"__\w+__", name):
        return name in ("__init__", "__call__") or (isinstance(node, FUNCTIONS) and ast.get_docstring(node) is not None)
    return not name.startswith("_")


def parameters(node, parent):
    args = node.args
    names = [arg.arg for arg in args.posonlyargs + args.args]
    if parent and "staticmethod" not in map(ast.unparse, node.decorator_list):
        names = names[1:]
    names += ["*" + args.vararg.arg] if args.vararg else []
    names += [arg.arg for arg in args.kwonlyargs]
    return names + (["**" + args.kwarg.arg] if args.kwarg else [])


def describe(file, parent, name, node):
    symbol = {"file": file, "parent": parent, "name": name}
    if isinstance(node, DEFINITIONS):
        symbol["line"] = node.lineno
        symbol["doc"] = ast.get_docstring(node) or ""
        symbol["parameters"] = parameters(node, parent) if isinstance(node, FUNCTIONS) else []
    yield symbol
    if isinstance(node, ast.ClassDef):
        for member, inner in bindings(node.body).items():
            if is_public_member(member, inner):
                yield from describe(file, f"{parent}.{name}" if parent else name, member, inner)


def public_api(path):
    tree = ast.parse(path.read_bytes())
    names = listed(tree)
    for name, node in bindings(tree.body).items():
        looks_public = not name.startswith("_") and (isinstance(node, DEFINITIONS) or name.isupper())
        if looks_public if names is None else name in names:
            yield from describe(path.name, None, name, node)


modules = sorted(Path(sysconfig.get_path("stdlib")).glob("[a-z]*.py"))
modules = [path for path in modules if b"generated" not in path.read_bytes()[:1500].lower()][: int(sys.argv[2])]
for module in modules:
    shutil.copy(module, sys.argv[1])
json.dump([symbol for module in modules for symbol in public_api(module)], sys.stdout)
