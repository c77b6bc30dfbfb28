format: 1
title: Postage
order: 2
