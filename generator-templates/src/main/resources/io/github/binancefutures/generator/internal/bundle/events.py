"""TITLE: typed events. Generated from the AsyncAPI document, so do not edit it. Needs Python 3.10."""

import dataclasses
import json
from collections.abc import Callable
from decimal import Decimal
from typing import Any, Generic, Literal, TypeVar
from urllib.parse import quote

_T = TypeVar("_T")


class Stream(Generic[_T]):
    """Where a stream is, and how to read it."""

    def __init__(self, path: str, read: Callable[[Any], _T]) -> None:
        self.path = quote(path, safe="/@!")
        """Append it to the stream host, and open a WebSocket there."""
        self._read = read

    def parse(self, frame: str | bytes) -> _T:
        """Reads one frame. Raises ValueError if it is no JSON, or lacks a required field. Fields that the spec lacks are left out."""
        return self._read(json.loads(frame, parse_float=Decimal))


@dataclasses.dataclass(frozen=True)
class UnknownUserEvent:
    """An account event of a type that this module does not know, as it came."""

    wire: dict[str, Any]


def _values(wire: Any, keys: tuple[str | int, ...]) -> list[Any]:
    fields = dict(enumerate(wire)) if isinstance(wire, list) else wire
    return [fields[key] for key in keys if fields.get(key) is not None]


def _required(wire: Any, read: Callable[[Any], _T], *keys: str | int) -> _T:
    for value in _values(wire, keys):
        return read(value)
    raise ValueError(f'The event lacks the field "{keys[0]}". Check that it is from this stream.')


def _optional(wire: Any, read: Callable[[Any], _T], *keys: str) -> _T | None:
    return next((read(value) for value in _values(wire, keys) if value != ""), None)


def _flag(wire: Any) -> bool:
    return wire in (True, "true")


def _list(read: Callable[[Any], _T]) -> Callable[[Any], list[_T]]:
    return lambda wire: [read(item) for item in wire]


def _lone(read: Callable[[Any], _T]) -> Callable[[Any], _T]:
    return lambda wire: read(wire[0] if isinstance(wire, list) else wire)
