format: 1
title: "Stack"
order: 130
