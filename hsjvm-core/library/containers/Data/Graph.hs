-- | Directed graphs as adjacency arrays, and the algorithms that follow from depth-first search.
module Data.Graph
  ( Graph, Bounds, Edge, Vertex, Table, Tree (..), Forest
  , graphFromEdges, graphFromEdges', buildG
  , vertices, edges, outdegree, indegree, transposeG
  , dfs, dff, topSort, reverseTopSort, components, scc, bcc, reachable, path
  , SCC (..), stronglyConnComp, stronglyConnCompR, flattenSCC, flattenSCCs
  ) where

import Control.Monad.ST (ST, runST)
import Data.Array
import Data.Array.ST (STUArray, newArray, readArray, writeArray)
import Data.List (sortOn)
import Data.Maybe (mapMaybe)
import Data.Tree
import Hsjvm.DeepSeq

type Vertex = Int

type Table a = Array Vertex a

type Graph = Array Vertex [Vertex]

type Edge = (Vertex, Vertex)

type Bounds = (Vertex, Vertex)

data SCC vertex = AcyclicSCC vertex | CyclicSCC [vertex]
  deriving (Eq, Show, Read, Functor, Foldable, Traversable)

instance NFData a => NFData (SCC a) where
  rnf = rnf . flattenSCC

flattenSCC :: SCC vertex -> [vertex]
flattenSCC (AcyclicSCC vertex) = [vertex]
flattenSCC (CyclicSCC members) = members

flattenSCCs :: [SCC vertex] -> [vertex]
flattenSCCs = concatMap flattenSCC

buildG :: Bounds -> [Edge] -> Graph
buildG = accumArray (flip (:)) []

-- | Numbers the nodes in the order of their keys, and drops edges to keys that have no node.
graphFromEdges ::
  Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]), key -> Maybe Vertex)
graphFromEdges nodes = (fmap successors table, (table !), vertexOf)
  where
    table = listArray (0, length nodes - 1) (sortOn keyOf nodes)
    keyOf (_, key, _) = key
    successors (_, _, keys) = mapMaybe vertexOf keys
    vertexOf key = uncurry search (bounds table)
      where
        search low high
          | low > high = Nothing
          | otherwise = case compare key (keyOf (table ! middle)) of
              LT -> search low (middle - 1)
              GT -> search (middle + 1) high
              EQ -> Just middle
          where
            middle = (low + high) `div` 2

graphFromEdges' :: Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]))
graphFromEdges' nodes = case graphFromEdges nodes of (graph, nodeOf, _) -> (graph, nodeOf)

vertices :: Graph -> [Vertex]
vertices = indices

edges :: Graph -> [Edge]
edges graph = [(from, to) | (from, successors) <- assocs graph, to <- successors]

outdegree, indegree :: Graph -> Array Vertex Int
outdegree = fmap length
indegree graph = accumArray (+) 0 (bounds graph) [(to, 1) | (_, to) <- edges graph]

transposeG :: Graph -> Graph
transposeG graph = buildG (bounds graph) [(to, from) | (from, to) <- edges graph]

-- | The spanning forest of what the given vertices reach, taken in their order.
dfs :: Graph -> [Vertex] -> Forest Vertex
dfs graph roots = runST (newArray (bounds graph) False >>= \seen -> explore seen [] roots)
  where
    explore :: STUArray s Vertex Bool -> Forest Vertex -> [Vertex] -> ST s (Forest Vertex)
    explore _ found [] = return (reverse found)
    explore seen found (vertex : others) = do
      visited <- readArray seen vertex
      if visited
        then explore seen found others
        else do
          writeArray seen vertex True
          children <- explore seen [] (graph ! vertex)
          explore seen (Node vertex children : found) others

dff :: Graph -> Forest Vertex
dff graph = dfs graph (vertices graph)

reverseTopSort, topSort :: Graph -> [Vertex]
reverseTopSort graph = foldr postorder [] (dff graph)
  where
    postorder (Node vertex children) rest = foldr postorder (vertex : rest) children
topSort = reverse . reverseTopSort

components, scc :: Graph -> Forest Vertex
components graph = dff (buildG (bounds graph) (forward ++ [(to, from) | (from, to) <- forward]))
  where
    forward = edges graph
scc graph = dfs graph (topSort (transposeG graph))

reachable :: Graph -> Vertex -> [Vertex]
reachable graph vertex = concatMap flatten (dfs graph [vertex])

path :: Graph -> Vertex -> Vertex -> Bool
path graph from to = to `elem` reachable graph from

-- | What a subtree of the search adds to the biconnected component of its parent.
data Block = Block
  { earliest :: Int
    -- ^ The least preorder number that an edge from the subtree reaches.
  , members :: [Vertex]
  , hanging :: Forest [Vertex]
  }

-- | The biconnected components of an undirected graph.
bcc :: Graph -> Forest [Vertex]
bcc graph = concat [map (close root . block) children | Node root children <- forest]
  where
    forest = dff graph
    number = array (bounds graph) (zip (concatMap flatten forest) [0 ..]) :: Table Int
    close joint part = Node (joint : members part) (hanging part)
    block (Node vertex children) = Block
      { earliest = minimum (map (number !) (vertex : graph ! vertex) ++ map earliest parts)
      , members = vertex : concatMap members (filter climbs parts)
      , hanging = concat [if climbs part then hanging part else [close vertex part] | part <- parts]
      }
      where
        parts = map block children
        climbs part = earliest part < number ! vertex

-- | The strongly connected components, each before those that depend on it.
stronglyConnComp :: Ord key => [(node, key, [key])] -> [SCC node]
stronglyConnComp = map (fmap (\(node, _, _) -> node)) . stronglyConnCompR

stronglyConnCompR :: Ord key => [(node, key, [key])] -> [SCC (node, key, [key])]
stronglyConnCompR nodes = map classify (scc graph)
  where
    (graph, nodeOf) = graphFromEdges' nodes
    classify (Node vertex []) | vertex `notElem` (graph ! vertex) = AcyclicSCC (nodeOf vertex)
    classify tree = CyclicSCC (map nodeOf (flatten tree))
