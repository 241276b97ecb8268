# Each # is a card, two characters wide. A row covers the one above it.
# `turns` is how often the deck can be turned. A turn takes two of the 40 cards,
# and two more start the piles.
- name: Rock pool
  turns: 10
  rows:
    - "..#.....#.."
    - ".#.#...#.#."
    - "#.#.#.#.#.#"
- name: Sandcastle
  turns: 8
  rows:
    - "#...#.#...#"
    - ".#...#...#."
    - "#.#.#.#.#.#"
    - ".#.#...#.#."
- name: Three sails
  turns: 7
  rows:
    - "..#.....#.....#.."
    - ".#.#...#.#...#.#."
    - "#.#.#.#.#.#.#.#.#"
    - "...#.#.....#.#..."
- name: The wreck
  turns: 7
  rows:
    - "......#......"
    - ".....#.#....."
    - "#.#.#.#.#.#.#"
    - ".#.#.#.#.#.#."
    - "..#.#.#.#.#.."
