# ruff on all Python, and mypy on what is not a test.
# packages: python3-venv
mapfile -d '' everything < <(sources '*.py')
mapfile -d '' product < <(sources '*.py' ':!tests/')

python_tools lint ruff==0.17.8 mypy==2.5.0 "$(grep '^canopen' tests/interop/requirements.txt)"
ruff check --no-cache "${everything[@]}"
ruff format --no-cache --check "${everything[@]}"
mypy --strict --cache-dir build/mypy "${product[@]}"
