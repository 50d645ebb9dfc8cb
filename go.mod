module airport

go 1.19
