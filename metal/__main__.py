import sys

from metal.cli._main import main

sys.exit(main())
