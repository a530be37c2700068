def draw(sketch, added):
    sketch.added_bars(added)
