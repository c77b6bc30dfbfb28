format: 1
title: State, references and errors
order: 30
aliases: [pointers, errors]
subject: a wallet
