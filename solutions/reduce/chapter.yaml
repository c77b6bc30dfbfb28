format: 1
title: Lists, functions and generics
order: 20
