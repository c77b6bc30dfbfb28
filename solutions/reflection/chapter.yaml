format: 1
title: Looking inside unknown values
order: 40
aliases: [walk]
subject: a walk
