import ast
import hashlib


def fingerprint(code: str) -> str:
    """Equal for two cells exactly when Python parses them alike, so translated comments make no difference."""
    try:
        parsed = ast.dump(ast.parse(code))
    except (SyntaxError, ValueError):
        parsed = f"broken {code!r}"
    return hashlib.sha256(parsed.encode()).hexdigest()
