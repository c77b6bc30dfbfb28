format: 1
title: Fakes, and tests that keep them honest
order: 90
aliases: [fakes]
subject: a fake
