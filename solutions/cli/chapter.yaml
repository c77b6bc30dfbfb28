format: 1
title: Command-line tools, end to end
order: 120
subject: a command
commands: [git]
