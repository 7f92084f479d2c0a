@rem The npm scripts use exec so that signals reach the bot. This stands in for it on Windows.
@%*
