format: 1
title: Testing what code does, not how
order: 80
aliases: [behavior, kindle]
subject: a parser
